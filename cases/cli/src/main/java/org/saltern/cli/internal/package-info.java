/** The commands, and what they share. */
package org.saltern.cli.internal;
