package binnacle.sc.state;

import static binnacle.sc.GL.GL_MODELVIEW;
import static binnacle.sc.GL.GL_PROJECTION;
import static binnacle.sc.GL.GL_STACK_OVERFLOW;
import static binnacle.sc.GL.GL_STACK_UNDERFLOW;

import binnacle.sc.data.Numbers;
import binnacle.sc.geometry.View;

/** The two matrix stacks and the depth range. */
final class Transforms {
    /** A matrix and those saved beneath it. */
    static final class Stack {
        final float[] top;
        final int limit;
        int depth = 1;
        private final float[] saved;

        Stack(float[] top, int limit) {
            this.top = top;
            this.limit = limit;
            saved = new float[limit * Matrices.FLOATS];
            Matrices.identity(top);
        }
    }

    final Stack modelView;
    final Stack projection;
    final float[] depthRange = {0, 1};
    int mode = GL_MODELVIEW;

    private final Errors errors;
    private final View view;
    private final float[] operand = new float[Matrices.FLOATS];
    private boolean stale = true;

    Transforms(Errors errors, View view) {
        this.errors = errors;
        this.view = view;
        modelView = new Stack(view.modelView, errors.strict ? 16 : 32);
        projection = new Stack(new float[Matrices.FLOATS], errors.strict ? 2 : 32);
    }

    /** Brings the view's combined matrix up to date. */
    void prepare() {
        if (stale) {
            Matrices.multiply(projection.top, modelView.top, view.modelViewProjection);
            stale = false;
        }
    }

    void execute(Call call) {
        Stack stack = mode == GL_MODELVIEW ? modelView : projection;
        stale = true;
        switch (call.op) {
            case MATRIX_MODE -> setMode(call.integer(0));
            case LOAD_IDENTITY -> Matrices.identity(stack.top);
            case LOAD_MATRIXF -> call.data.readFloats(stack.top);
            case MULT_MATRIXF -> {
                call.data.readFloats(operand);
                Matrices.multiply(stack.top, operand, stack.top);
            }
            case PUSH_MATRIX -> push(stack);
            case POP_MATRIX -> pop(stack);
            case TRANSLATEF -> Matrices.translate(stack.top, call.real(0), call.real(1), call.real(2));
            case SCALEF -> Matrices.scale(stack.top, call.real(0), call.real(1), call.real(2));
            case ROTATEF -> {
                Matrices.rotation(operand, call.real(0), call.real(1), call.real(2), call.real(3));
                Matrices.multiply(stack.top, operand, stack.top);
            }
            case FRUSTUMF, ORTHOF -> project(stack, call);
            default -> {
                depthRange[0] = Numbers.unit(call.real(0));
                depthRange[1] = Numbers.unit(call.real(1));
                view.setDepthRange(depthRange[0], depthRange[1]);
            }
        }
    }

    private void setMode(int next) {
        if (next == GL_MODELVIEW || next == GL_PROJECTION) {
            mode = next;
        } else {
            errors.invalidEnum("the mode must be GL_MODELVIEW or GL_PROJECTION");
        }
    }

    private void push(Stack stack) {
        if (stack.depth == stack.limit) {
            errors.raise(GL_STACK_OVERFLOW, "the matrix stack is full");
        } else {
            System.arraycopy(stack.top, 0, stack.saved, stack.depth++ * Matrices.FLOATS, Matrices.FLOATS);
        }
    }

    private void pop(Stack stack) {
        if (stack.depth == 1) {
            errors.raise(GL_STACK_UNDERFLOW, "no matrix has been pushed");
        } else {
            System.arraycopy(stack.saved, --stack.depth * Matrices.FLOATS, stack.top, 0, Matrices.FLOATS);
        }
    }

    private void project(Stack stack, Call call) {
        float left = call.real(0);
        float right = call.real(1);
        float bottom = call.real(2);
        float top = call.real(3);
        float near = call.real(4);
        float far = call.real(5);
        if (left == right || bottom == top || near == far) {
            errors.invalidValue("two opposite planes are the same");
            return;
        }
        if (call.op == Op.ORTHOF) {
            Matrices.ortho(operand, left, right, bottom, top, near, far);
        } else if (near <= 0 || far <= 0) {
            errors.invalidValue("the near and far planes must be in front of the eye");
            return;
        } else {
            Matrices.frustum(operand, left, right, bottom, top, near, far);
        }
        Matrices.multiply(stack.top, operand, stack.top);
    }
}
