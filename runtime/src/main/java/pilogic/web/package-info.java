/** The HTTP port: its server, roles and routes, and the worker process that does whatever takes much time or memory. */
package pilogic.web;
