-- The tables are their owner's alone. Everyone else goes through the view and the function below.
CREATE SCHEMA fireline;
CREATE TABLE fireline.hub (format integer, id text, edition text, revision bigint NOT NULL DEFAULT 0);
CREATE TABLE fireline.batch (revision bigint PRIMARY KEY, id text UNIQUE);
CREATE TABLE fireline.stored (
    key text PRIMARY KEY, revision bigint, place integer, is_restricted boolean, author text, time text, login name,
    body text
);
CREATE INDEX ON fireline.stored (revision);

CREATE FUNCTION fireline.sees_all() RETURNS boolean LANGUAGE sql STABLE SET search_path = pg_catalog AS $$
    SELECT pg_has_role(session_user, (SELECT nspowner FROM pg_namespace WHERE nspname = 'fireline'), 'MEMBER')
        OR EXISTS (SELECT FROM pg_roles WHERE rolname = 'fireline_restricted' AND pg_has_role(session_user, oid, 'MEMBER'))
$$;

CREATE VIEW fireline.entry WITH (security_barrier) AS
    SELECT key, revision, place, is_restricted, author, time,
        CASE WHEN NOT is_restricted OR (SELECT fireline.sees_all()) THEN body END AS body
    FROM fireline.stored;

-- One counter row orders the batches. A sequence would leave gaps that a reader could miss.
CREATE FUNCTION fireline.push(since bigint, batch text, keys text[], bodies text[], restricted boolean[], who text, at text)
RETURNS boolean LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog AS $$
BEGIN
    UPDATE fireline.hub SET revision = revision + 1 WHERE revision = since;
    IF NOT FOUND THEN
        RETURN false;
    END IF;
    IF NOT fireline.sees_all()
        AND EXISTS (SELECT FROM fireline.stored WHERE key = ANY (keys) AND is_restricted AND login <> session_user) THEN
        RAISE insufficient_privilege USING MESSAGE = 'this login may not change Restricted rows';
    END IF;
    INSERT INTO fireline.batch VALUES (since + 1, batch);
    INSERT INTO fireline.stored
        SELECT one.key, since + 1, one.place, one.is_restricted, who, at, session_user, one.body
        FROM unnest(keys, bodies, restricted) WITH ORDINALITY AS one (key, body, is_restricted, place)
    ON CONFLICT (key) DO UPDATE SET (revision, place, is_restricted, author, time, login, body)
        = (excluded.revision, excluded.place, excluded.is_restricted, who, at, session_user, excluded.body);
    RETURN true;
END
$$;
REVOKE ALL ON FUNCTION fireline.push FROM PUBLIC;
