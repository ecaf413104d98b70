/** A result on one screen. */
package org.saltern.cli.internal.summary;
