<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Radio">

  <annotation>About a definition with parameters.
The last word.</annotation>

  <namedValue name="maxA" type="asnx:INTEGER" literalValue="1">
    <annotation>first half
second half</annotation>
  </namedValue>

  <namedValue name="maxB" type="asnx:INTEGER" literalValue="2">
    <annotation>About maxB.</annotation>
  </namedValue>

  <namedType name="Config">
    <type>
      <sequence>
        <optional>
          <element name="a" type="asnx:NULL">
            <annotation>Need to know more? This is about a.
Need M</annotation>
          </element>
        </optional>
        <optional>
          <element name="b" type="asnx:NULL">
            <annotation>About b.
Cond Handover</annotation>
          </element>
        </optional>
      </sequence>
    </type>
  </namedType>

</asnx:module>
