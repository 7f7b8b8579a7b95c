<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Comments">

  <annotation>The module's comment</annotation>

  <namedType name="Config">
    <annotation>Before an assignment,
on two lines</annotation>
    <type>
      <sequence>
        <optional>
          <element name="timer" type="asnx:INTEGER">
            <annotation>Need M</annotation>
          </element>
        </optional>
        <optional>
          <element name="mode" type="asnx:BOOLEAN">
            <annotation>before a &lt;component&gt;
Cond Setup</annotation>
          </element>
        </optional>
      </sequence>
    </type>
  </namedType>

  <namedValue name="limit" type="asnx:INTEGER" literalValue="8">
    <annotation>beside an assignment</annotation>
  </namedValue>

</asnx:module>
