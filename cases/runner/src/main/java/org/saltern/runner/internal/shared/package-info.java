/** What the runner shares with the command line, so that both word and write things alike. Not API. */
@NullMarked
package org.saltern.runner.internal.shared;

import org.jspecify.annotations.NullMarked;
