/** Reads users' text, and writes files whole or not at all. */
@API(status = API.Status.INTERNAL)
package org.saltern.runner.internal.files;

import org.apiguardian.api.API;
