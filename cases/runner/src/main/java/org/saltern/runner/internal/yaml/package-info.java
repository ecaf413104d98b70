/** Reads and writes YAML. */
package org.saltern.runner.internal.yaml;
