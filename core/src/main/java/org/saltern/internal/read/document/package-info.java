/** Values, parameters, quantities and settings of a case document, with their places and faults. */
package org.saltern.internal.read.document;
