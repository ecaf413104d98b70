/** The options that several commands share. */
package org.saltern.cli.internal.options;
