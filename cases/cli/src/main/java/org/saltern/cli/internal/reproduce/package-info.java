/** The command that solves published cases and sets the published figures beside ours. */
package org.saltern.cli.internal.reproduce;
