package pilogic.web;

/** Routes for a part that a {@link WebServer} can do without. */
public abstract class RouteGroup {
    abstract void addTo(Routes routes, WorkerRoutes worker);
}
