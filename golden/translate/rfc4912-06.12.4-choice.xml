<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Routes">

  <namedType name="Closed">
    <type>
      <choice>
        <element name="road" type="asnx:NULL"/>
        <attribute name="rail" type="asnx:INTEGER"/>
        <group name="water">
          <type>
            <choice>
              <element name="canal" type="asnx:NULL"/>
            </choice>
          </type>
        </group>
      </choice>
    </type>
  </namedType>

  <namedType name="Marked">
    <type>
      <choice>
        <element name="road" type="asnx:NULL"/>
        <extension/>
      </choice>
    </type>
  </namedType>

  <namedType name="Grown">
    <type>
      <choice>
        <element name="road" type="asnx:NULL"/>
        <extension>
          <exception type="asnx:INTEGER" literalValue="2"/>
          <extensionGroup>
            <element name="air" type="asnx:NULL"/>
            <element name="orbit" type="asnx:NULL"/>
          </extensionGroup>
          <element name="tunnel" type="asnx:NULL"/>
        </extension>
      </choice>
    </type>
  </namedType>

  <namedType name="Versioned">
    <type>
      <choice>
        <element name="road" type="asnx:NULL"/>
        <extension>
          <extensionGroup version="3">
            <element name="cable" type="asnx:NULL"/>
          </extensionGroup>
        </extension>
      </choice>
    </type>
  </namedType>

</asnx:module>
