package org.shorecast.releases;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All that a program in another package can compile against, a line for each, so that a later release can be held to it. */
final class PublicMembers {
    /** Starts the line of a method that whoever implements the type must write. */
    static final String OBLIGES = "obliges ";

    private PublicMembers() {}

    static Set<String> ofProduct() {
        var lines = new TreeSet<String>();
        new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .importPackages("org.shorecast")
                .forEach(type -> lines.addAll(of(type.reflect())));
        return lines;
    }

    static List<String> of(Class<?> type) {
        if (!isReachable(type)) {
            return List.of();
        }
        String name = type.getName();
        var lines = new ArrayList<>(List.of(name + (type.isInterface() ? " interface" : " class")));
        boolean extensible = !type.isSealed() && !Modifier.isFinal(type.getModifiers());
        if (extensible) {
            lines.add(name + " can be extended");
        }
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .filter(parent -> parent != Object.class && isReachable(parent))
                .forEach(parent -> lines.add(name + " is a " + parent.getName()));
        Stream.<Member[]>of(type.getDeclaredConstructors(), type.getDeclaredFields(), type.getDeclaredMethods())
                .flatMap(Stream::of)
                .filter(member ->
                        !member.isSynthetic() && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
                .forEach(member -> {
                    lines.add(name + " " + signature(member));
                    if (extensible && Modifier.isAbstract(member.getModifiers())) {
                        lines.add(OBLIGES + name + " " + signature(member));
                    }
                });
        return lines.stream()
                .map(line -> line.replaceAll("org\\.shorecast\\.|java\\.(lang|util|time)\\.", ""))
                .toList();
    }

    /** What a program that was compiled against the earlier list would miss, or would now have to write. */
    static List<String> breaks(Collection<String> then, Collection<String> now) {
        Set<String> earlier = Set.copyOf(then);
        Stream<String> gone = then.stream().filter(line -> !line.startsWith(OBLIGES) && !now.contains(line));
        Stream<String> demanded = now.stream()
                .filter(line -> line.startsWith(OBLIGES) && !earlier.contains(line))
                .filter(line -> earlier.contains(line.split(" ")[1] + " can be extended"));
        return Stream.concat(gone, demanded).toList();
    }

    private static boolean isReachable(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isReachable(type.getEnclosingClass()));
    }

    private static String signature(Member member) {
        String modifiers = Modifier.toString(member.getModifiers() & (Modifier.STATIC | Modifier.PROTECTED));
        String start = modifiers.isEmpty() ? "" : modifiers + " ";
        if (member instanceof Field field) {
            return start + field.getName() + ": " + field.getGenericType().getTypeName();
        }
        var call = (Executable) member;
        String parameters = "(" + names(call.getGenericParameterTypes()) + ")";
        String thrown = call.getExceptionTypes().length == 0 ? "" : " throws " + names(call.getExceptionTypes());
        return member instanceof Method method
                ? start + method.getName() + parameters + ": "
                        + method.getGenericReturnType().getTypeName() + thrown
                : start + "new" + parameters + thrown;
    }

    private static String names(Type[] types) {
        return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
    }
}
