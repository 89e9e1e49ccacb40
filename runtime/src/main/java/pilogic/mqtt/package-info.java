/**
 * MQTT in both directions: the controller's topics with Home Assistant's discovery, and a chip whose pins are other
 * devices' topics.
 */
package pilogic.mqtt;
