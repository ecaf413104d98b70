/** Hollow-fibre RO. */
package org.saltern.membranes.internal.fibre;
