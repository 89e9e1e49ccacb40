/** Simulated machines: programs that read a controller's outputs and drive its inputs. */
package pilogic.plant;
