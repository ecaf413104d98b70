/** Plans the points of a study, and solves them. */
package org.saltern.runner.internal.study.run;
