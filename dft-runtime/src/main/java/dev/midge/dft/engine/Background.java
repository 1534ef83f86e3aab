package dev.midge.dft.engine;

import dev.midge.dft.kernel.Kernels;
import dev.midge.dft.signal.Signal;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * An element that works on copies of its inputs and outputs, so that another thread can do that while the schedule goes
 * on. Its results appear at its next turn, whether or not there is such a thread, and however fast that is.
 */
final class Background implements Element {
    private final Element element;
    private final Signal[] inputs;
    private final Signal[] inputCopies;
    private final Signal[] outputs;
    private final Signal[] outputCopies;
    private @Nullable Thread worker;
    private @Nullable Thread waiter;
    private Kernels jobKernels = Kernels.plain();
    private @Nullable RuntimeException failure;
    private volatile boolean busy;

    /** Each map goes from the schedule's signal to the element's own copy. */
    Background(Element element, Map<Signal, Signal> inputs, Map<Signal, Signal> outputs) {
        this.element = element;
        this.inputs = inputs.keySet().toArray(Signal[]::new);
        this.inputCopies = inputs.values().toArray(Signal[]::new);
        this.outputs = outputs.keySet().toArray(Signal[]::new);
        this.outputCopies = outputs.values().toArray(Signal[]::new);
        copy(outputCopies, this.outputs);
    }

    void start() {
        if (worker == null) {
            worker = new Thread(this::work, "midge-element");
            worker.setDaemon(true);
            worker.start();
        }
    }

    @Override
    public void step(Kernels kernels) {
        finish();
        RuntimeException failed = failure;
        failure = null;
        if (failed != null) {
            throw failed;
        }
        copy(outputCopies, outputs);
        copy(inputs, inputCopies);
        for (int i = 0; i < inputs.length; i++) {
            inputCopies[i].stamp(inputs[i].stampNanos());
        }
        outputCopies[0].stamp(outputs[0].stampNanos());
        jobKernels = kernels;
        waiter = Thread.currentThread();
        busy = true;
        if (worker == null) {
            runJob();
        } else {
            LockSupport.unpark(worker);
        }
    }

    /** Waits for the job under way. */
    void finish() {
        while (busy) {
            LockSupport.parkNanos(1_000_000);
        }
    }

    private void work() {
        while (true) {
            LockSupport.park();
            if (busy) {
                Thread waiting = waiter;
                runJob();
                LockSupport.unpark(waiting);
            }
        }
    }

    private void runJob() {
        try {
            element.step(jobKernels);
        } catch (RuntimeException | StackOverflowError | AssertionError e) {
            failure = new IllegalStateException(e);
        }
        busy = false;
    }

    private static void copy(Signal[] from, Signal[] to) {
        for (int i = 0; i < from.length; i++) {
            System.arraycopy(from[i].values(), 0, to[i].values(), 0, to[i].values().length);
        }
    }
}
