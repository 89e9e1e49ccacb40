package pilogic.web;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.net.ssl.SSLContext;
import pilogic.boards.yaml.BadInputException;
import pilogic.hal.Internal;
import pilogic.language.Language;

/**
 * Where the HTTP port listens, and who may use it.
 *
 * @param hostNames further names by which browsers may reach it
 * @param household who else uses it
 */
public record WebSettings(
        InetSocketAddress address,
        List<String> hostNames,
        Optional<Password> admin,
        Optional<Password> operator,
        Optional<SSLContext> tls,
        @Internal Household household) {

    /**
     * @param language for a client that asks for none that there is
     * @param state the folder in which sessions outlive a restart
     */
    @Internal
    public record Household(
            Optional<Password> resident,
            Optional<Password> viewer,
            Language language,
            Optional<Path> state,
            boolean isClassroom) {
        public Household(
                Optional<Password> resident, Optional<Password> viewer, Language language, Optional<Path> state) {
            this(resident, viewer, language, state, false);
        }
    }

    public WebSettings(
            InetSocketAddress address,
            List<String> hostNames,
            Optional<Password> admin,
            Optional<Password> operator,
            Optional<SSLContext> tls) {
        this(
                address,
                hostNames,
                admin,
                operator,
                tls,
                new Household(Optional.empty(), Optional.empty(), Language.ENGLISH, Optional.empty()));
    }

    public WebSettings {
        if (admin.isEmpty() && !address.getAddress().isLoopbackAddress()) {
            throw new BadInputException(
                    "listening on " + address.getHostString() + " needs a password, and there is no default one",
                    "make one with 'pilogic password', and give it as --admin-password or in the --config file");
        }
        if (admin.isEmpty() && operator.isPresent()) {
            throw new BadInputException("an operator password needs an admin password beside it");
        }
        if (admin.isEmpty() && (household.resident.isPresent() || household.viewer.isPresent())) {
            throw new BadInputException("a resident or viewer password needs an admin password beside it");
        }
    }

    /** Of the roles that have one, the lowest first. */
    Map<Access, Password> passwords() {
        Map<Access, Password> passwords = new EnumMap<>(Access.class);
        household.viewer.ifPresent(password -> passwords.put(Access.VIEWER, password));
        household.resident.ifPresent(password -> passwords.put(Access.RESIDENT, password));
        operator.ifPresent(password -> passwords.put(Access.OPERATOR, password));
        admin.ifPresent(password -> passwords.put(Access.ADMIN, password));
        return passwords;
    }

    /** Finds out that the port is taken before any output has moved. */
    public void tryPort() {
        try (ServerSocket probe = new ServerSocket()) {
            probe.bind(address);
        } catch (IOException taken) {
            throw cannotListen(taken);
        }
    }

    BadInputException cannotListen(IOException cause) {
        return new BadInputException(
                "cannot listen on " + address.getHostString() + ":" + address.getPort() + ": " + cause.getMessage(),
                "stop what uses that port, or choose another with --http");
    }
}
