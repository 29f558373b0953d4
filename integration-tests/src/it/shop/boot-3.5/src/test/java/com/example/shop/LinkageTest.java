package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.asm.ClassReader;
import org.springframework.asm.Type;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** The starter is compiled against Boot 4. This finds a call that 3.5 lacks even where no request leads to it. */
class LinkageTest {
    private static final Set<Integer> FIELD_AND_METHOD_TAGS = Set.of(9, 10, 11);

    @Test
    void everyMemberOfALibraryThatTheStarterUsesIsThere() throws IOException {
        Set<String> used = new TreeSet<>();
        for (Resource file :
                new PathMatchingResourcePatternResolver().getResources("classpath*:dev/pbars/spring/**/*.class")) {
            addReferences(new ClassReader(file.getContentAsByteArray()), used);
        }
        // Jackson 3 comes with Boot 4 alone.
        used.removeIf(member -> member.matches("(\\[|java/|dev/pbars/|tools/jackson/).*"));
        // The shop has no minifier, and Boot sets the version of neither.
        used.removeIf(member -> member.matches("(com/google/javascript|com/helger)/.*"));

        assertThat(used)
                .isNotEmpty()
                .filteredOn(member -> !exists(member.split(" ")))
                .isEmpty();
    }

    /** Reads each as "owner name descriptor" from the constant pool. */
    private static void addReferences(ClassReader file, Set<String> used) {
        char[] buffer = new char[file.getMaxStringLength()];
        for (int i = 1; i < file.getItemCount(); i++) {
            int item = file.getItem(i);
            if (item > 0 && FIELD_AND_METHOD_TAGS.contains(file.readByte(item - 1))) {
                int member = file.getItem(file.readUnsignedShort(item + 2));
                used.add(String.join(
                        " ",
                        file.readClass(item, buffer),
                        file.readUTF8(member, buffer),
                        file.readUTF8(member + 2, buffer)));
            }
        }
    }

    private static boolean exists(String[] member) {
        String name = member[0].replace('/', '.');
        return ClassUtils.isPresent(name, null)
                && membersOf(ClassUtils.resolveClassName(name, null)).anyMatch((member[1] + " " + member[2])::equals);
    }

    private static Stream<String> membersOf(Class<?> type) {
        Stream.Builder<String> members = Stream.builder();
        Stream.of(ReflectionUtils.getAllDeclaredMethods(type), type.getMethods(), Object.class.getMethods())
                .flatMap(Arrays::stream)
                .forEach(method -> members.add(method.getName() + " " + Type.getMethodDescriptor(method)));
        Arrays.stream(type.getDeclaredConstructors())
                .forEach(constructor -> members.add("<init> " + Type.getConstructorDescriptor(constructor)));
        Arrays.stream(type.getFields())
                .forEach(field -> members.add(field.getName() + " " + Type.getDescriptor(field.getType())));
        return members.build();
    }
}
