/** The figures and words that every output shares. */
@API(status = API.Status.INTERNAL)
package org.saltern.runner.internal.figures;

import org.apiguardian.api.API;
