/** Cases and results as files. */
@API(status = API.Status.STABLE)
@NullMarked
package org.saltern.runner;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
