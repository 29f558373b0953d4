package dev.pbars.spring.internal.bytecode;

import dev.pbars.spring.internal.bytecode.MethodCode.Instruction;
import dev.pbars.spring.internal.bytecode.MethodCode.Member;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.springframework.asm.SpringAsmInfo;

/** The code of one class. */
public final class ClassFile {
    /** By name and descriptor. */
    private final Map<String, MethodCode> methods = new HashMap<>();

    ClassFile(byte[] bytes) {
        new ClassReader(bytes)
                .accept(
                        new ClassVisitor(SpringAsmInfo.ASM_VERSION) {
                            @Override
                            public MethodVisitor visitMethod(
                                    int access,
                                    String name,
                                    String descriptor,
                                    @Nullable String signature,
                                    String @Nullable [] exceptions) {
                                MethodCode code = new MethodCode();
                                methods.put(name + descriptor, code);
                                return code;
                            }
                        },
                        ClassReader.SKIP_FRAMES);
    }

    /** Null for a method that is abstract or native. */
    @Nullable
    MethodCode code(String name, String descriptor) {
        MethodCode code = methods.get(name + descriptor);
        return code == null || code.instructions().isEmpty() ? null : code;
    }

    /** The texts that a final field is given; empty unless each is a literal. */
    Set<String> literalsOf(String field) {
        Set<String> texts = new HashSet<>();
        for (MethodCode code : methods.values()) {
            List<Instruction> instructions = code.instructions();
            for (int at = 1; at < instructions.size(); at++) {
                Instruction put = instructions.get(at);
                if ((put.opcode() == Opcodes.PUTFIELD || put.opcode() == Opcodes.PUTSTATIC)
                        && put.operand() instanceof Member member
                        && member.name().equals(field)) {
                    Instruction load = instructions.get(at - 1);
                    if (load.opcode() != Opcodes.LDC
                            || !(load.operand() instanceof String text)
                            || !code.isStraight(at)) {
                        return Set.of();
                    }
                    texts.add(text);
                }
            }
        }
        return texts;
    }

    /** Each text that the code has as a literal. */
    public List<String> literals() {
        return instructions()
                .filter(instruction -> instruction.opcode() == Opcodes.LDC && instruction.operand() instanceof String)
                .map(instruction -> String.valueOf(instruction.operand()))
                .toList();
    }

    /** Whether the code casts to, or calls, a class with such an internal name. */
    public boolean uses(Predicate<String> className) {
        return instructions()
                .anyMatch(instruction -> instruction.operand() instanceof Member member
                        ? className.test(member.owner())
                        : instruction.opcode() == Opcodes.CHECKCAST
                                && className.test(String.valueOf(instruction.operand())));
    }

    private Stream<Instruction> instructions() {
        return methods.values().stream().flatMap(code -> code.instructions().stream());
    }
}
