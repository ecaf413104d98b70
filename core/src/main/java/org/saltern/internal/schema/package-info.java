/** The JSON Schema of case files. */
package org.saltern.internal.schema;
