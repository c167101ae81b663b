package formalgrader.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.networking.v1.Ingress;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Holds the manifests to the types of Kubernetes's API, and to each other. No cluster runs. */
class KubernetesIT {
  private static final Map<String, Class<?>> KINDS =
      Map.of(
          "Deployment",
          Deployment.class,
          "PodDisruptionBudget",
          PodDisruptionBudget.class,
          "Service",
          Service.class,
          "Ingress",
          Ingress.class);

  /** The model would otherwise keep a misspelt field as an extra one. */
  private static final ObjectMapper STRICT =
      new YAMLMapper()
          .setAnnotationIntrospector(
              new JacksonAnnotationIntrospector() {
                @Override
                public Boolean hasAnySetter(Annotated member) {
                  return false;
                }
              });

  private static <T> List<T> all(Class<T> kind) throws IOException {
    List<Object> resources = new ArrayList<>();
    for (String file : List.of("grader.yaml", "ingress.yaml")) {
      for (JsonNode document :
          STRICT
              .readerFor(JsonNode.class)
              .<JsonNode>readValues(Files.readString(Path.of("../deploy/kubernetes", file)))
              .readAll()) {
        resources.add(STRICT.treeToValue(document, KINDS.get(document.get("kind").asText())));
      }
    }
    return resources.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  @Test
  void aMisspeltFieldWouldBeSeen() {
    assertThatThrownBy(() -> STRICT.readValue("spec: {replica: 2}", Deployment.class))
        .hasMessageContaining("Unrecognized field \"replica\"");
  }

  @Test
  void theIngressLeadsToTwoPodsOfThisVersion() throws IOException {
    Deployment deployment = all(Deployment.class).get(0);
    Map<String, String> labels = deployment.getSpec().getTemplate().getMetadata().getLabels();
    Container container = deployment.getSpec().getTemplate().getSpec().getContainers().get(0);
    Service service = all(Service.class).get(0);

    assertThat(deployment.getSpec().getReplicas()).isEqualTo(2);
    assertThat(container.getImage()).endsWith(":" + System.getProperty("grader.version"));
    assertThat(
            List.of(
                deployment.getSpec().getSelector().getMatchLabels(),
                service.getSpec().getSelector(),
                all(PodDisruptionBudget.class).get(0).getSpec().getSelector().getMatchLabels()))
        .containsOnly(labels);
    assertThat(
            List.of(
                service.getSpec().getPorts().get(0).getTargetPort(),
                container.getStartupProbe().getHttpGet().getPort(),
                container.getLivenessProbe().getHttpGet().getPort(),
                container.getReadinessProbe().getHttpGet().getPort()))
        .allMatch(port -> port.getStrVal().equals(container.getPorts().get(0).getName()));
    assertThat(all(Ingress.class).get(0).getSpec().getRules().get(0).getHttp().getPaths())
        .map(path -> path.getBackend().getService().getName())
        .hasSameElementsAs(
            all(Service.class).stream().map(each -> each.getMetadata().getName()).toList());
  }
}
