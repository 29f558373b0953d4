package dev.pbars.spring.internal.bytecode;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.asm.Handle;
import org.springframework.asm.Label;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.springframework.asm.SpringAsmInfo;

/** A method's instructions as a list. The ASM inside Spring has only the visitors. */
final class MethodCode extends MethodVisitor {
    /**
     * One instruction.
     *
     * @param number a local's slot, or an array's dimensions
     * @param operand a constant, a class's internal name, a {@link Member} or a {@link Dynamic}
     */
    record Instruction(int opcode, int number, @Nullable Object operand, List<Label> targets) {}

    /** A field or a method, as an instruction names it. */
    record Member(String owner, String name, String descriptor) {}

    /** The operand of {@code invokedynamic}. */
    record Dynamic(String name, String descriptor, Handle bootstrap, List<Object> arguments) {}

    private record Catch(Label start, Label end, Label handler) {}

    private record Local(int slot, String signature, Label start, Label end) {}

    private final List<Instruction> instructions = new ArrayList<>();
    private final Map<Label, Integer> positions = new HashMap<>();
    private final List<Catch> catches = new ArrayList<>();
    private final List<Local> genericLocals = new ArrayList<>();

    MethodCode() {
        super(SpringAsmInfo.ASM_VERSION);
    }

    List<Instruction> instructions() {
        return instructions;
    }

    /** Where control goes from an instruction that does not throw. */
    List<Integer> successors(int at) {
        Instruction instruction = instructions.get(at);
        int opcode = instruction.opcode();
        List<Integer> next = new ArrayList<>(2);
        // From goto to return, the opcodes are jumps, switches and returns.
        if ((opcode < Opcodes.GOTO || opcode > Opcodes.RETURN) && opcode != Opcodes.ATHROW) {
            next.add(at + 1);
        }
        instruction.targets().forEach(target -> next.add(position(target)));
        return next;
    }

    List<Integer> catchersOf(int at) {
        List<Integer> handlers = new ArrayList<>(0);
        for (Catch block : catches) {
            if (position(block.start()) <= at && at < position(block.end())) {
                handlers.add(position(block.handler()));
            }
        }
        return handlers;
    }

    /** The generic signature of a local, which only debug information has. */
    @Nullable
    String signatureOf(int slot, int at) {
        for (Local local : genericLocals) {
            if (local.slot() == slot && position(local.start()) <= at && at < position(local.end())) {
                return local.signature();
            }
        }
        return null;
    }

    /** Whether only the instruction before it can lead here. */
    boolean isStraight(int at) {
        return instructions.stream()
                .flatMap(instruction -> instruction.targets().stream())
                .noneMatch(target -> position(target) == at);
    }

    private int position(Label label) {
        return Objects.requireNonNull(positions.get(label));
    }

    private void add(int opcode, int number, @Nullable Object operand) {
        instructions.add(new Instruction(opcode, number, operand, List.of()));
    }

    private void addJump(int opcode, Label first, Label... others) {
        List<Label> targets = new ArrayList<>(List.of(others));
        targets.add(first);
        instructions.add(new Instruction(opcode, 0, null, targets));
    }

    @Override
    public void visitInsn(int opcode) {
        add(opcode, 0, null);
    }

    @Override
    public void visitIntInsn(int opcode, int operand) {
        add(opcode, operand, null);
    }

    @Override
    public void visitVarInsn(int opcode, int slot) {
        add(opcode, slot, null);
    }

    @Override
    public void visitTypeInsn(int opcode, String type) {
        add(opcode, 0, type);
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
        add(opcode, 0, new Member(owner, name, descriptor));
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
        add(opcode, 0, new Member(owner, name, descriptor));
    }

    @Override
    public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
        add(Opcodes.INVOKEDYNAMIC, 0, new Dynamic(name, descriptor, bootstrap, List.of(arguments)));
    }

    @Override
    public void visitJumpInsn(int opcode, Label target) {
        addJump(opcode, target);
    }

    @Override
    public void visitLabel(Label label) {
        positions.put(label, instructions.size());
    }

    @Override
    public void visitLdcInsn(Object value) {
        add(Opcodes.LDC, 0, value);
    }

    @Override
    public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... labels) {
        addJump(Opcodes.TABLESWITCH, otherwise, labels);
    }

    @Override
    public void visitLookupSwitchInsn(Label otherwise, int[] keys, Label[] labels) {
        addJump(Opcodes.LOOKUPSWITCH, otherwise, labels);
    }

    @Override
    public void visitIincInsn(int slot, int increment) {
        add(Opcodes.NOP, 0, null);
    }

    @Override
    public void visitMultiANewArrayInsn(String descriptor, int dimensions) {
        add(Opcodes.MULTIANEWARRAY, dimensions, descriptor);
    }

    @Override
    public void visitTryCatchBlock(Label start, Label end, Label handler, @Nullable String type) {
        catches.add(new Catch(start, end, handler));
    }

    @Override
    public void visitLocalVariable(
            String name, String descriptor, @Nullable String signature, Label start, Label end, int slot) {
        if (signature != null) {
            genericLocals.add(new Local(slot, signature, start, end));
        }
    }
}
