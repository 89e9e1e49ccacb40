/** Works out the cards of the Home view from what a program exposes. */
package pilogic.home;
