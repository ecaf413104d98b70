package org.saltern;

/** A plugin threw, or broke the rules of its interface, while it ran. The message names it and its jar on one line. */
public final class PluginException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String pluginClass;

    /** Saltern makes these; a plugin throws whatever suits it. */
    public PluginException(String pluginClass, String message, Throwable cause) {
        super(message, cause);
        this.pluginClass = pluginClass;
    }

    /** The name of the class at fault. */
    public String pluginClass() {
        return pluginClass;
    }
}
