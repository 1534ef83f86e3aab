package dev.midge.workbench.dashboard;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import dev.midge.host.telemetry.FeedProtocol;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps out other sites' pages and, beyond loopback, whoever lacks the token. */
final class AccessCheck {
    private static final Pattern HOST = Pattern.compile("(\\[[\\p{XDigit}:.]+]|[\\w.-]+)(:\\d{1,5})?");
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[::1]");
    private static final Pattern NUMERIC = Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}|\\[.*]");
    private final Set<String> names;
    private final Optional<String> token;
    private final String cookie;

    /** With a token, it also answers to any numeric address and to these names. Another site's name could be made to point here. */
    AccessCheck(Set<String> names, Optional<String> token, int port) {
        this.names = names;
        this.token = token;
        cookie = "midge-" + port + "=";
    }

    /** Why a request is refused, if it is. An address with the token is answered with a cookie that holds it. */
    Optional<String> refusal(HttpExchange exchange) {
        Headers headers = exchange.getRequestHeaders();
        List<String> hosts = headers.getOrDefault("Host", List.of());
        Matcher host = HOST.matcher(hosts.size() == 1 ? hosts.get(0).toLowerCase(Locale.ROOT) : "");
        if (!host.matches()
                || !(LOOPBACK.matcher(host.group(1)).matches()
                        || (token.isPresent()
                                && (NUMERIC.matcher(host.group(1)).matches() || names.contains(host.group(1)))))) {
            return Optional.of("this Host is not the dashboard's; use the address that 'midge dash' printed");
        }
        if (!headers.getOrDefault("Origin", List.of()).stream()
                .allMatch(("http://" + host.group())::equalsIgnoreCase)) {
            return Optional.of("requests from other sites are refused");
        }
        if (token.isEmpty()) {
            return Optional.empty();
        }
        if (FeedProtocol.same(
                "token=" + token.get(), String.valueOf(exchange.getRequestURI().getRawQuery()))) {
            exchange.getResponseHeaders()
                    .set("Set-Cookie", cookie + token.get() + "; HttpOnly; SameSite=Strict; Path=/");
            return Optional.empty();
        }
        boolean known = headers.getOrDefault("Cookie", List.of()).stream()
                .flatMap(Pattern.compile("; *")::splitAsStream)
                .anyMatch(given -> FeedProtocol.same(cookie + token.get(), given));
        return known
                ? Optional.empty()
                : Optional.of("the token is wrong or missing; use the address that 'midge dash' printed");
    }
}
