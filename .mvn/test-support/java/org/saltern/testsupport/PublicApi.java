package org.saltern.testsupport;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.apiguardian.api.API.Status;

/** The public types and members of some classes, with their stability marks. */
public final class PublicApi {
    private static final Set<String> OF_EVERY_OBJECT = Set.of("equals", "hashCode", "toString");

    private PublicApi() {}

    /** By signature. Whatever has no mark of its own takes that of its class, and a class that of its package. */
    public static Map<String, Optional<Status>> of(JavaClasses classes) {
        Map<String, Optional<Status>> marks = new TreeMap<>();
        for (JavaClass type : classes) {
            if (isPublic(type) && !(type.getPackageName() + ".").contains(".internal.")) {
                String name = type.getName().replaceFirst("^org\\.saltern\\.", "");
                marks.put(name, mark(type));
                type.getMembers().stream()
                        .filter(member ->
                                isVisible(member.getModifiers()) && !OF_EVERY_OBJECT.contains(member.getName()))
                        .forEach(member -> marks.put(
                                name + "#" + signature(member),
                                member.tryGetAnnotationOfType(API.class)
                                        .map(API::status)
                                        .or(() -> mark(type))));
            }
        }
        return marks;
    }

    /** What is released must be STABLE, and nothing else may be. */
    public static List<String> wronglyMarked(JavaClasses classes, Set<String> released) {
        return of(classes).entrySet().stream()
                .filter(one -> one.getValue()
                        .map(status -> (status == Status.STABLE) != released.contains(one.getKey()))
                        .orElse(true))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static Optional<Status> mark(JavaClass type) {
        return type.tryGetAnnotationOfType(API.class)
                .map(API::status)
                .or(() -> type.getEnclosingClass().flatMap(PublicApi::mark))
                .or(() -> type.getPackage().tryGetAnnotationOfType(API.class).map(API::status));
    }

    private static boolean isPublic(JavaClass type) {
        return isVisible(type.getModifiers())
                && type.getEnclosingClass().map(PublicApi::isPublic).orElse(true);
    }

    private static boolean isVisible(Set<JavaModifier> modifiers) {
        return (modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED))
                && !modifiers.contains(JavaModifier.SYNTHETIC);
    }

    private static String signature(JavaMember member) {
        return member instanceof JavaCodeUnit code
                ? code.getRawParameterTypes().stream()
                        .map(JavaClass::getSimpleName)
                        .collect(Collectors.joining(",", member.getName() + "(", ")"))
                : member.getName();
    }
}
