package dev.pbars.spring.internal.bytecode;

import dev.pbars.internal.values.JavaTypes;
import dev.pbars.internal.values.StaticType;
import dev.pbars.spring.internal.bytecode.MethodCode.Dynamic;
import dev.pbars.spring.internal.bytecode.MethodCode.Instruction;
import dev.pbars.spring.internal.bytecode.MethodCode.Member;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.springframework.asm.ConstantDynamic;
import org.springframework.asm.Opcodes;
import org.springframework.asm.Type;

/**
 * Abstract interpretation of one method: it runs the instructions on {@link Value}s, takes every branch, and merges what
 * meets until nothing changes. A long or a double takes two entries, as in the JVM.
 */
final class Interpreter {
    /** How many entries an instruction on numbers pops, and how many it pushes, from {@code iadd} to {@code dcmpg}. */
    private static final String ARITHMETIC = "21422142".repeat(5) // add, sub, mul, div, rem
            + "11221122" // neg
            + "2132".repeat(3) // shifts
            + "2142".repeat(3) // and, or, xor
            + "00" // iinc
            + "121112212122111212212221111111" // conversions
            + "4121214141"; // comparisons

    private record Frame(List<Value> locals, List<Value> stack) {}

    private final Analysis analysis;
    private final Classes classes;
    private final Calls calls;
    private final Method method;
    private final MethodCode code;
    private final Map<Integer, Frame> frames = new HashMap<>();
    private final BitSet pending = new BitSet();
    private final Map<Integer, Value> results = new TreeMap<>();
    private List<Value> locals = new ArrayList<>();
    private List<Value> stack = new ArrayList<>();
    private int position;

    Interpreter(Analysis analysis, Method method, MethodCode code) {
        this.analysis = analysis;
        this.classes = analysis.classes();
        this.calls = new Calls(analysis);
        this.method = method;
        this.code = code;
    }

    Method method() {
        return method;
    }

    int position() {
        return position;
    }

    /** Gives the result of each return, by its position. The receiver, if there is one, is the first argument. */
    Map<Integer, Value> run(List<Value> arguments) {
        int first = arguments.size() - method.getParameterCount();
        Class<?>[] types = method.getParameterTypes();
        for (int i = 0; i < arguments.size(); i++) {
            locals.add(arguments.get(i));
            if (i >= first && Type.getType(types[i - first]).getSize() == 2) {
                locals.add(Value.UNKNOWN);
            }
        }
        flowTo(0, locals, stack);
        for (position = 0; position >= 0; position = pending.nextSetBit(0)) {
            pending.clear(position);
            analysis.countStep();
            Frame frame = Objects.requireNonNull(frames.get(position));
            code.catchersOf(position).forEach(handler -> flowTo(handler, frame.locals(), List.of(Value.UNKNOWN)));
            locals = frame.locals();
            stack = new ArrayList<>(frame.stack());
            execute(code.instructions().get(position));
            code.successors(position).forEach(next -> flowTo(next, locals, stack));
        }
        return results;
    }

    private void flowTo(int target, List<Value> newLocals, List<Value> newStack) {
        Frame known = frames.get(target);
        Frame merged = known == null
                ? new Frame(newLocals, newStack)
                : new Frame(merge(known.locals(), newLocals), merge(known.stack(), newStack));
        if (!merged.equals(known)) {
            frames.put(target, merged);
            pending.set(target);
        }
    }

    /** A local that only one of the two has is not read after they meet. */
    private static List<Value> merge(List<Value> some, List<Value> others) {
        List<Value> merged = new ArrayList<>();
        for (int i = 0; i < Math.min(some.size(), others.size()); i++) {
            merged.add(some.get(i).or(others.get(i)));
        }
        return merged;
    }

    private void execute(Instruction instruction) {
        int opcode = instruction.opcode();
        if (opcode >= Opcodes.IADD && opcode <= Opcodes.DCMPG) {
            int at = 2 * (opcode - Opcodes.IADD);
            replace(ARITHMETIC.charAt(at) - '0', ARITHMETIC.charAt(at + 1) - '0');
        } else if (opcode >= Opcodes.IFEQ && opcode <= Opcodes.IF_ACMPNE) {
            replace(opcode <= Opcodes.IFLE ? 1 : 2, 0);
        } else if (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN) {
            results.put(position, opcode == Opcodes.ARETURN ? pop() : Value.NULL);
        } else if (opcode >= Opcodes.DUP && opcode <= Opcodes.DUP2_X2) {
            int copied = opcode >= Opcodes.DUP2 ? 2 : 1;
            int below = (opcode - Opcodes.DUP) % 3;
            stack.addAll(
                    stack.size() - copied - below, List.copyOf(stack.subList(stack.size() - copied, stack.size())));
        } else if (instruction.operand() instanceof Dynamic dynamic) {
            Value result = calls.dynamic(dynamic, popArguments(dynamic.descriptor(), false));
            push(result, Type.getReturnType(dynamic.descriptor()));
        } else if (instruction.operand() instanceof Member member) {
            if (opcode <= Opcodes.PUTFIELD) {
                field(opcode, member);
            } else {
                call(opcode, member);
            }
        } else {
            other(opcode, instruction);
        }
    }

    private void other(int opcode, Instruction instruction) {
        int slot = instruction.number();
        switch (opcode) {
            case Opcodes.NOP, Opcodes.GOTO, Opcodes.ATHROW -> {}
            case Opcodes.ACONST_NULL -> stack.add(Value.NULL);
            case Opcodes.LCONST_0, Opcodes.LCONST_1, Opcodes.DCONST_0, Opcodes.DCONST_1, Opcodes.LLOAD, Opcodes.DLOAD ->
                replace(0, 2);
            case Opcodes.LDC -> constant(Objects.requireNonNull(instruction.operand()));
            case Opcodes.ALOAD -> stack.add(declared(locals.get(slot), slot));
            case Opcodes.ASTORE, Opcodes.ISTORE, Opcodes.FSTORE -> store(slot, pop());
            case Opcodes.LSTORE, Opcodes.DSTORE -> {
                store(slot + 1, pop());
                store(slot, pop());
            }
            case Opcodes.IALOAD, Opcodes.FALOAD, Opcodes.BALOAD, Opcodes.CALOAD, Opcodes.SALOAD -> replace(2, 1);
            case Opcodes.LALOAD, Opcodes.DALOAD -> replace(2, 2);
            case Opcodes.AALOAD -> {
                pop();
                stack.add(Value.of(Generics.itemOfArray(pop().type())));
            }
            case Opcodes.IASTORE, Opcodes.FASTORE, Opcodes.BASTORE, Opcodes.CASTORE, Opcodes.SASTORE -> replace(3, 0);
            case Opcodes.LASTORE, Opcodes.DASTORE -> replace(4, 0);
            case Opcodes.AASTORE -> {
                Value item = pop();
                pop();
                calls.holders().storeInArray(pop(), item);
            }
            case Opcodes.POP, Opcodes.TABLESWITCH, Opcodes.LOOKUPSWITCH, Opcodes.IFNULL, Opcodes.IFNONNULL -> pop();
            case Opcodes.MONITORENTER, Opcodes.MONITOREXIT -> pop();
            case Opcodes.POP2 -> replace(2, 0);
            case Opcodes.SWAP -> Collections.swap(stack, stack.size() - 1, stack.size() - 2);
            case Opcodes.NEW -> stack.add(calls.holders().create(classOf(instruction)));
            case Opcodes.ANEWARRAY -> {
                pop();
                stack.add(calls.holders().createArray(classOf(instruction)));
            }
            case Opcodes.CHECKCAST -> {
                Value value = pop();
                stack.add(value.as(Generics.narrowed(value.type(), classOf(instruction))));
            }
            case Opcodes.NEWARRAY, Opcodes.ARRAYLENGTH, Opcodes.INSTANCEOF -> replace(1, 1);
            case Opcodes.MULTIANEWARRAY -> replace(instruction.number(), 1);
            case Opcodes.JSR, Opcodes.RET -> throw new IllegalStateException("subroutines are older than Java 7");
            // All that is left pushes an int or a float.
            default -> replace(0, 1);
        }
    }

    private Class<?> classOf(Instruction instruction) {
        return classes.load(String.valueOf(instruction.operand()));
    }

    private void constant(Object constant) {
        if (constant instanceof String text) {
            stack.add(Value.ofTexts(Set.of(text)));
        } else if (constant instanceof Type type) {
            stack.add(Value.of(StaticType.of(Class.class, StaticType.of(classes.load(type)))));
        } else if (constant instanceof ConstantDynamic dynamic) {
            replace(0, dynamic.getSize());
        } else {
            replace(0, constant instanceof Long || constant instanceof Double ? 2 : 1);
        }
    }

    /** Only the declaration tells what a {@code new ArrayList<>()} is a list of. */
    private Value declared(Value value, int slot) {
        String signature = code.signatureOf(slot, position);
        StaticType type = signature == null ? StaticType.UNKNOWN : Generics.parse(signature, classes);
        return type.arguments().stream().allMatch(StaticType.UNKNOWN::equals) ? value : value.as(type);
    }

    private void store(int slot, Value value) {
        locals = new ArrayList<>(locals);
        while (locals.size() <= slot) {
            locals.add(Value.NULL);
        }
        // A builder that has a name can be changed without its result being used.
        locals.set(slot, value.type().raw() == StringBuilder.class ? Value.of(value.type()) : value);
    }

    private void field(int opcode, Member member) {
        Type type = Type.getType(member.descriptor());
        if (opcode == Opcodes.PUTFIELD || opcode == Opcodes.PUTSTATIC) {
            analysis.escape(pop(), "the field " + member.name());
            replace(type.getSize() - (opcode == Opcodes.PUTFIELD ? 0 : 1), 0);
            return;
        }
        StaticType owner = opcode == Opcodes.GETFIELD ? pop().type() : StaticType.UNKNOWN;
        push(type.getSort() < Type.ARRAY ? Value.UNKNOWN : read(member, owner), type);
    }

    private Value read(Member member, StaticType owner) {
        for (Class<?> type : JavaTypes.supertypes(classes.load(member.owner()))) {
            for (Field field : type.getDeclaredFields()) {
                if (field.getName().equals(member.name())) {
                    Set<String> texts = field.getType() == String.class && Modifier.isFinal(field.getModifiers())
                            ? classes.fileOf(type)
                                    .map(file -> file.literalsOf(member.name()))
                                    .orElse(Set.of())
                            : Set.of();
                    StaticType declared = StaticType.resolve(field.getGenericType(), owner.bindings());
                    return texts.isEmpty()
                            ? Value.of(Generics.narrowed(declared, field.getType()))
                            : Value.ofTexts(texts);
                }
            }
        }
        return Value.UNKNOWN;
    }

    private void call(int opcode, Member member) {
        List<Value> arguments = popArguments(member.descriptor(), opcode != Opcodes.INVOKESTATIC);
        boolean isReturned = code.instructions().get(position + 1).opcode() == Opcodes.ARETURN;
        push(calls.call(opcode, member, arguments, isReturned), Type.getReturnType(member.descriptor()));
    }

    private List<Value> popArguments(String descriptor, boolean hasReceiver) {
        Type[] types = Type.getArgumentTypes(descriptor);
        List<Value> arguments = new ArrayList<>();
        for (int i = types.length - 1; i >= 0; i--) {
            replace(types[i].getSize() - 1, 0);
            arguments.add(0, pop());
        }
        if (hasReceiver) {
            arguments.add(0, pop());
        }
        return arguments;
    }

    private void push(Value value, Type type) {
        if (type.getSort() >= Type.ARRAY) {
            stack.add(value);
        } else {
            replace(0, type.getSize());
        }
    }

    private Value pop() {
        return stack.remove(stack.size() - 1);
    }

    private void replace(int popped, int pushed) {
        stack.subList(stack.size() - popped, stack.size()).clear();
        stack.addAll(Collections.nCopies(pushed, Value.UNKNOWN));
    }
}
