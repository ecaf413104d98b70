/** The command that reports on one water. */
package org.saltern.cli.internal.water;
