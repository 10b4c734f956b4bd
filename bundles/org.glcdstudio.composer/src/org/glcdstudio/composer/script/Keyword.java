package org.glcdstudio.composer.script;

/** A statement or a function, as completion, hover and error messages describe it. */
public record Keyword(String signature, String help) {
    public String name() {
        return signature.split("[ (]", 2)[0];
    }
}
