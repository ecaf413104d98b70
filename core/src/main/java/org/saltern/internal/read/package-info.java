/** Turns a case document into a validated plant. */
package org.saltern.internal.read;
