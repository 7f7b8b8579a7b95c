<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Gauges">

  <namedObjectSet name="Known" class="asnx:TYPE-IDENTIFIER">
    <objectSet>
      <extension/>
    </objectSet>
  </namedObjectSet>

  <namedType name="Subtype">
    <type>
      <constrained type="asnx:INTEGER">
        <literalValue>1</literalValue>
        <extension>
          <literalValue>2</literalValue>
        </extension>
        <exception type="asnx:INTEGER" literalValue="10"/>
      </constrained>
    </type>
  </namedType>

  <namedType name="UserDefined">
    <type>
      <constrained type="asnx:INTEGER">
        <constrainedBy/>
        <exception type="asnx:INTEGER" literalValue="11"/>
      </constrained>
    </type>
  </namedType>

  <namedType name="Table">
    <type>
      <constrained>
        <type>
          <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="id"/>
        </type>
        <table objectSet="Known"/>
        <exception type="asnx:INTEGER" literalValue="12"/>
      </constrained>
    </type>
  </namedType>

  <namedType name="Contents">
    <type>
      <constrained type="asnx:OCTET-STRING">
        <contents>
          <containing type="asnx:NULL"/>
        </contents>
        <exception type="asnx:INTEGER" literalValue="13"/>
      </constrained>
    </type>
  </namedType>

</asnx:module>
