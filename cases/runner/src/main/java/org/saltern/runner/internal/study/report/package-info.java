/** The summary, charts and page of a study. */
@API(status = API.Status.INTERNAL)
package org.saltern.runner.internal.study.report;

import org.apiguardian.api.API;
