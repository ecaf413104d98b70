/** Sources and sinks from a table. */
package org.saltern.runner.internal.streams;
