/** Calls into plugins, so that a failure names the plugin. */
package org.saltern.internal.guard;
