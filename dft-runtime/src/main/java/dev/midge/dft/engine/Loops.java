package dev.midge.dft.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** Finds the feedback loops of a graph (its strongly connected components) by Tarjan's method, without recursion. */
final class Loops {
    private static final class Vertex {
        final String name;
        final Iterator<String> unvisited;
        final int index;
        int lowest;
        boolean open = true;

        Vertex(String name, List<String> sources, int index) {
            this.name = name;
            this.unvisited = sources.iterator();
            this.index = index;
            this.lowest = index;
        }
    }

    private final Map<String, List<String>> sources;
    private final Map<String, Vertex> seen = new HashMap<>();
    private final Deque<Vertex> path = new ArrayDeque<>();
    private final Deque<Vertex> open = new ArrayDeque<>();
    private final List<List<String>> loops = new ArrayList<>();

    private Loops(Map<String, List<String>> sources) {
        this.sources = sources;
    }

    /** Each loop comes after all that it reads from. A name that is in no loop stands alone. */
    static List<List<String>> inOrder(Map<String, List<String>> sources) {
        Loops search = new Loops(sources);
        for (String name : sources.keySet()) {
            if (!search.seen.containsKey(name)) {
                search.explore(name);
            }
        }
        return search.loops;
    }

    private void explore(String root) {
        enter(root);
        while (!path.isEmpty()) {
            Vertex vertex = path.element();
            if (!vertex.unvisited.hasNext()) {
                leave(path.pop());
                continue;
            }
            String name = vertex.unvisited.next();
            Vertex source = seen.get(name);
            if (source == null) {
                enter(name);
            } else if (source.open) {
                vertex.lowest = Math.min(vertex.lowest, source.index);
            }
        }
    }

    private void enter(String name) {
        Vertex vertex = new Vertex(name, sources.getOrDefault(name, List.of()), seen.size());
        seen.put(name, vertex);
        path.push(vertex);
        open.push(vertex);
    }

    private void leave(Vertex vertex) {
        if (vertex.lowest < vertex.index) {
            path.element().lowest = Math.min(path.element().lowest, vertex.lowest);
            return;
        }
        List<String> loop = new ArrayList<>();
        while (vertex.open) {
            Vertex member = open.pop();
            member.open = false;
            loop.add(member.name);
        }
        loops.add(loop);
    }
}
