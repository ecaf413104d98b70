/** The folder of a study, from which it can resume. */
package org.saltern.runner.internal.study.store;
