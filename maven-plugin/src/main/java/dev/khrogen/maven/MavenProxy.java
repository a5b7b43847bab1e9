package dev.khrogen.maven;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.repository.AuthenticationContext;
import org.eclipse.aether.repository.RemoteRepository;

/** Finds the proxy that Maven's settings have for an address. */
final class MavenProxy {
  private MavenProxy() {}

  static Optional<URI> of(RepositorySystemSession session, URI address) {
    RemoteRepository server =
        new RemoteRepository.Builder(
                "khrogen", "default", address.getScheme() + "://" + address.getHost() + "/")
            .build();
    return Optional.ofNullable(session.getProxySelector().getProxy(server))
        .map(
            proxy -> {
              try (AuthenticationContext secrets =
                  AuthenticationContext.forProxy(
                      session, new RemoteRepository.Builder(server).setProxy(proxy).build())) {
                String user =
                    secrets == null
                        ? null
                        : secrets.get(AuthenticationContext.USERNAME)
                            + ":"
                            + Objects.toString(secrets.get(AuthenticationContext.PASSWORD), "");
                return new URI("http", user, proxy.getHost(), proxy.getPort(), null, null, null);
              } catch (URISyntaxException e) {
                // Its message would show the password.
                throw new IllegalArgumentException(
                    "the proxy " + proxy.getHost() + " in Maven's settings is no host");
              }
            });
  }
}
