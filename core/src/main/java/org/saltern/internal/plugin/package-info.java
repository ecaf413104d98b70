/** Finds and wires plugins. */
package org.saltern.internal.plugin;
