/** Data, limits and prices that several membrane units share. */
package org.saltern.membranes.internal.common;
