/** The command that solves published cases and sets the published figures beside ours. */
@NullMarked
package org.saltern.cli.internal.reproduce;

import org.jspecify.annotations.NullMarked;
