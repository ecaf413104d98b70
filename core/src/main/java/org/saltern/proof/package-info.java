/** Lower bounds on the objective: the equations that they rest on, and the plugins that prove or export them. */
@NullMarked
package org.saltern.proof;

import org.jspecify.annotations.NullMarked;
