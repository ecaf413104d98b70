/** Lays out and draws flow diagrams. */
package org.saltern.runner.internal.diagram;
