/** The list of alarms, and the notices that are sent of them by web hook, ntfy and mail. */
package pilogic.notify;
