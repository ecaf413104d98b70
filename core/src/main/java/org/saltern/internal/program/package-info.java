/** The whole superstructure, with a flow for every candidate pipe. */
package org.saltern.internal.program;
