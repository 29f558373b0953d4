package dev.pbars.tools.project;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.asm.AnnotationVisitor;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.util.StringUtils;

/**
 * The names that the starter would give the pipes of one class. They are read from its bytes, since reflection initializes the
 * enums that annotations mention.
 */
final class PipeNames extends ClassVisitor {
    private static final String PIPE = "dev/pbars/Pipe";
    private static final List<String> OWN_PACKAGES = List.of("dev/pbars/internal/", "dev/pbars/spring/");

    private final List<String> names = new ArrayList<>();
    private @Nullable String beanName;
    private @Nullable String givenName;

    private PipeNames() {
        super(SpringAsmInfo.ASM_VERSION);
    }

    static List<String> declaredIn(byte[] classFile) {
        if (!new String(classFile, ISO_8859_1).contains(PIPE)) {
            return List.of();
        }
        PipeNames found = new PipeNames();
        try {
            ClassReader reader = new ClassReader(classFile);
            String type = reader.getClassName();
            if (type.equals("dev/pbars/HtmlEncodePipe") || OWN_PACKAGES.stream().anyMatch(type::startsWith)) {
                return List.of();
            }
            if (Arrays.asList(reader.getInterfaces()).contains(PIPE)) {
                found.beanName = type.substring(Math.max(type.lastIndexOf('/'), type.lastIndexOf('$')) + 1);
            }
            reader.accept(found, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
        } catch (IllegalArgumentException | IndexOutOfBoundsException halfWritten) {
            return List.of();
        }
        return found.names;
    }

    @Override
    public @Nullable AnnotationVisitor visitAnnotation(String type, boolean visible) {
        return switch (type) {
            case "Ldev/pbars/PipeName;", "Ldev/pbars/ConverterPipe;" -> naming("", name -> givenName = name);
            case "Lorg/springframework/stereotype/Component;", "Lorg/springframework/stereotype/Service;" ->
                beanName == null ? null : naming(beanName, name -> beanName = name);
            default -> null;
        };
    }

    @Override
    public MethodVisitor visitMethod(
            int access, String method, String descriptor, @Nullable String signature, String @Nullable [] exceptions) {
        return new MethodVisitor(SpringAsmInfo.ASM_VERSION) {
            @Override
            public @Nullable AnnotationVisitor visitAnnotation(String type, boolean visible) {
                if (type.equals("Ldev/pbars/PipeMethod;")) {
                    return naming(StringUtils.capitalize(method), names::add);
                }
                return type.equals("Lorg/springframework/context/annotation/Bean;") && descriptor.endsWith("Pipe;")
                        ? naming(method, bean -> names.add(ofBean(bean)))
                        : null;
            }
        };
    }

    @Override
    public void visitEnd() {
        if (givenName != null) {
            names.add(givenName);
        } else if (beanName != null) {
            names.add(ofBean(beanName));
        }
    }

    private static String ofBean(String bean) {
        return StringUtils.capitalize(bean.replaceFirst("(?<=.)Pipe$", ""));
    }

    /** Hands on the first text among an annotation's values, or the default if it has none. */
    private static AnnotationVisitor naming(String otherwise, Consumer<String> result) {
        List<String> texts = new ArrayList<>();
        AnnotationVisitor items = new AnnotationVisitor(SpringAsmInfo.ASM_VERSION) {
            @Override
            public void visit(@Nullable String element, Object value) {
                if (value instanceof String text && !text.isEmpty()) {
                    texts.add(text);
                }
            }
        };
        return new AnnotationVisitor(SpringAsmInfo.ASM_VERSION, items) {
            @Override
            public AnnotationVisitor visitArray(String element) {
                return items;
            }

            @Override
            public void visitEnd() {
                result.accept(texts.isEmpty() ? otherwise : texts.get(0));
            }
        };
    }
}
