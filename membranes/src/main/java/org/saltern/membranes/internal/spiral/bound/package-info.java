/** The bound on the cost of spiral-wound RO stages in series. */
package org.saltern.membranes.internal.spiral.bound;
