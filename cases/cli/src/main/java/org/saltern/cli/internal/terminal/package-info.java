/** A command's output, progress, interruption and exit code. */
package org.saltern.cli.internal.terminal;
